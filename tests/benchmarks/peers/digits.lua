local function reversed(n)
    local result = 0
    while n > 0 do
        result = result * 10 + n % 10
        n = n // 10
    end
    return result
end

local function digitSum(n)
    if n < 10 then return n end
    return n % 10 + digitSum(n // 10)
end

local function special(n)
    return n == reversed(n) or n % digitSum(n) == 0
end

local rounds = 0
local count = 0
rounds = io.read("*n")
for r = 0, rounds - 1 do
    for k = 1, 10000 - 1 do
        if special(k) then count = (count + 1) % 10007 end
    end
end
io.write(count)
io.write("\n")
