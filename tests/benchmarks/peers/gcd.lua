local function gcd(a, b)
    while a ~= b do
        if a > b then
            a = a - b
        else
            b = b - a
        end
    end
    return a
end

local limit = 0
local coprime = 0
limit = io.read("*n")
for i = 1, limit - 1 do
    for j = 1, limit - 1 do
        if gcd(i, j) == 1 then coprime = (coprime + 1) % 10007 end
    end
end
io.write(coprime)
io.write("\n")
