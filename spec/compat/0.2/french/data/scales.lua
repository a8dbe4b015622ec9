local function doubled(own)
  return own * 2
end

return {
  { miles = 100, { passes = { settlements = { count = 2 } }, layers = { towns = { scale = doubled } } } },
  { miles = 500, { passes = { settlements = { count = 6 } } } },
}
