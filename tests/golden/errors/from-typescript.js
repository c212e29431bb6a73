let n: number = 1;
const ok: boolean = true;
function half(x: float): float { return x / 2.0; }
for (let v of values) { }
