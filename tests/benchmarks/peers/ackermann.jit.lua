local function ackermann(m, n)
    if m == 0 then return n + 1 end
    if n == 0 then return ackermann(m - 1, 1) end
    return ackermann(m - 1, ackermann(m, n - 1))
end

local rounds = 0
local sum = 0
rounds = io.read("*n")
for r = 0, rounds - 1 do
    sum = (sum + ackermann(3, 6 + r % 3)) % 10007
end
io.write(sum)
io.write("\n")
