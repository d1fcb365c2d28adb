-- Edits a .tsx file in Neovim 0.11 or later, set up as docs/editor-setup.md says. Start it with ./run.

local function same(found, expected)
  assert(vim.deep_equal(found, expected), vim.inspect(found) .. " is not " .. vim.inspect(expected))
end

local function eventually(what, condition)
  assert(vim.wait(20000, condition, 20), "timed out waiting for " .. what)
end

local function read(path)
  return table.concat(vim.fn.readfile(path), "\n")
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), "\n")
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local board, schema, original
local steps = {}

local function step(name, body)
  table.insert(steps, { name = name, body = body })
end

step("the documented set-up attaches the server", function()
  assert(loadstring(read("docs/editor-setup.md"):match("```lua\n(.-)```")))()
  local folder = vim.fn.tempname() .. " é"
  same(vim.system({ "cp", "-r", "fixtures/project", folder }):wait().code, 0)
  schema = folder .. "/schema.graphql"
  vim.cmd.edit(vim.fn.fnameescape(folder .. "/src/Board.tsx"))
  board = vim.api.nvim_get_current_buf()
  original = text(board)
  eventually("a warning", function() return #vim.diagnostic.get(0) > 0 end)
  same(vim.tbl_map(function(it) return { it.code, it.lnum, it.col } end, vim.diagnostic.get(0)), { { "deprecated", 6, 6 } })
end)

step("a typo after an emoji is reported at its place", function()
  vim.api.nvim_buf_set_lines(0, 6, 7, true, { '      id @note(text: "🚢") capacty' })
  eventually("an error", function() return #errors() > 0 end)
  same(vim.tbl_map(function(it) return { it.code, it.lnum, it.col, it.end_col } end, errors()), { { "unknown-field", 6, 29, 36 } })
end)

step("a quick fix mends it", function()
  vim.api.nvim_win_set_cursor(0, { 7, 31 })
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title:find("capacity") ~= nil end })
  eventually("no error", function() return #errors() == 0 end)
  same(vim.fn.getline(7), '      id @note(text: "🚢") capacity')
end)

step("completion offers the fields", function()
  vim.api.nvim_buf_set_lines(0, 6, 7, true, { "      capa" })
  local position = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 6, character = 10 } }
  local result = vim.lsp.buf_request_sync(0, "textDocument/completion", position, 20000)[1].result
  local labels = vim.tbl_map(function(item) return item.label end, result.items or result)
  assert(vim.list_contains(labels, "capacity"), vim.inspect(labels))
end)

step("a rename reaches the schema, and leaves the TypeScript alone", function()
  vim.api.nvim_buf_set_lines(0, 6, 7, true, { "      seats" })
  vim.api.nvim_win_set_cursor(0, { 5, 6 })
  vim.lsp.buf.rename("sailings")
  eventually("the rename", function() return text(board) ~= original end)
  same(text(board), (original:gsub("departures%(", "sailings(")))
  same(text(vim.fn.bufnr(schema)), (read(schema):gsub("departures%(", "sailings(")))
end)

local passed = 0
for _, it in ipairs(steps) do
  local ok, failure = xpcall(it.body, debug.traceback)
  if not ok then
    io.stdout:write(it.name .. ": " .. failure .. "\n")
    break
  end
  passed = passed + 1
end
-- Each step needs those before it, so the ones after a failure count as failed.
io.stdout:write(("neovim: %d passed, %d failed\n"):format(passed, #steps - passed))
vim.cmd(passed == #steps and "qall!" or "cquit!")
