local x = 0.0
local y = 0.0
local vx = 0.0
local vy = 0.0
local crossings = 0

local function advance(dt)
    local before = x
    vx = vx - x * dt
    vy = vy - y * dt
    x = x + vx * dt
    y = y + vy * dt
    if before < 0.0 and x >= 0.0 then crossings = (crossings + 1) % 10007 end
end

local function simulate(steps)
    local i = 0
    x = 1.0
    y = 0.0
    vx = 0.0
    vy = 0.5
    for i = 0, steps - 1 do
        advance(0.0625)
    end
end

local rounds = 0
rounds = io.read("*n")
for r = 0, rounds - 1 do
    simulate(10000)
end
io.write(crossings)
io.write("\n")
