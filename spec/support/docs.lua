-- The manual's examples, so that specs can run them.
local docs = {}

-- The fenced blocks of a language in a page, or in one section of it.
function docs.blocks(page, language, heading)
  local file <close> = assert(io.open(page))
  local text, blocks = file:read "a" .. "\n## ", {}
  text = heading and assert(text:match("\n## " .. heading .. "\n(.-)\n## "), heading) or text
  for block in text:gmatch("\n```" .. language .. "\n(.-\n)```") do
    blocks[#blocks + 1] = block
  end
  return blocks
end

-- A block of commands as a script that stops at the first failure.
function docs.as_script(block)
  return 'set -e; fmap() { "$FMAP" "$@"; }\n' .. block
end

return docs
