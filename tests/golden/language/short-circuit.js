function boolean t(string s) { write s; return true; }
let boolean b = false && t("a");
b = true || t("b");
b &= t("c"); b |= t("d"); b = false; b &= t("e"); b |= t("f");
