```js
let ﬂoat ﬁn = 3,14;
if (ﬁn &lt; 4.0) write «hola»;
i–;
i = –i;
7 write i;
8 write i;
```
