%PDF-1.7 ; breaks text
