local function leap(year)
    return year % 4 == 0 and (year % 100 ~= 0 or year % 400 == 0)
end

local function days(month, year)
    if month == 2 and leap(year) then return 29 end
    if month == 2 then return 28 end
    if month == 4 or month == 6 or month == 9 or month == 11 then return 30 end
    return 31
end

local years = 0
local weekday = 0
local found = 0
years = io.read("*n")
for y = 1, years - 1 do
    for m = 1, 13 - 1 do
        local d = 1
        while d <= days(m, y) do
            if d == 13 and weekday == 4 then found = (found + 1) % 10007 end
            weekday = (weekday + 1) % 7
            d = d + 1
        end
    end
end
io.write(found)
io.write("\n")
