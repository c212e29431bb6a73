write true;
