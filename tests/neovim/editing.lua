-- Drives the language server from a real Neovim:
--   GRAPHQL_CST=target/release/graphql-cst nvim --headless --clean -c 'luafile tests/neovim/editing.lua'

local function same(found, expected)
  assert(vim.deep_equal(found, expected), vim.inspect(found) .. " is not " .. vim.inspect(expected))
end

local function eventually(what, condition)
  assert(vim.wait(20000, condition, 20), "timed out waiting for " .. what)
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

local function edit()
  local folder = vim.fn.tempname() .. " é"
  vim.fn.mkdir(folder, "p")
  vim.fn.writefile({ "type Query {", '  "🍐" fruit(name: String): Int', "}" }, folder .. "/schema.graphql")
  vim.fn.writefile({ '{a: fruit(name: "🍐") fruit}' }, folder .. "/query.graphql")

  vim.cmd("edit " .. vim.fn.fnameescape(folder .. "/query.graphql"))
  local query = vim.api.nvim_get_current_buf()
  local id = vim.lsp.start_client({ cmd = { vim.env.GRAPHQL_CST, "lsp" }, root_dir = folder })
  local client = vim.lsp.get_client_by_id(id)
  vim.lsp.buf_attach_client(query, id)
  eventually("the server", function() return client.initialized end)

  local function ask(method, parameters)
    local response = assert(client.request_sync(method, parameters, 20000, query))
    assert(not response.err, vim.inspect(response.err))
    return response.result
  end

  -- An edit after the emoji: the second `fruit` loses a letter, and gets it back.
  vim.api.nvim_buf_set_text(query, 0, 27, 0, 28, { "" })
  eventually("a diagnostic", function() return #vim.diagnostic.get(query) == 1 end)
  local diagnostic = vim.diagnostic.get(query)[1]
  same({ diagnostic.code, diagnostic.col, diagnostic.end_col }, { "unknown-field", 24, 28 })
  vim.api.nvim_buf_set_text(query, 0, 27, 0, 27, { "i" })
  eventually("no diagnostic", function() return #vim.diagnostic.get(query) == 0 end)

  vim.api.nvim_win_set_cursor(0, { 1, 25 })
  local cursor = vim.lsp.util.make_position_params()
  vim.lsp.util.jump_to_location(ask("textDocument/definition", cursor)[1], client.offset_encoding)
  local schema = vim.api.nvim_get_current_buf()
  same({ vim.fn.expand("%:t"), vim.api.nvim_win_get_cursor(0) }, { "schema.graphql", { 2, 9 } })
  vim.lsp.buf_attach_client(schema, id)

  cursor.newName = "pear"
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", cursor), client.offset_encoding)
  same(lines(schema)[2], '  "🍐" pear(name: String): Int')

  local options = { tabSize = 2, insertSpaces = true }
  local edits = ask("textDocument/formatting", { textDocument = cursor.textDocument, options = options })
  vim.lsp.util.apply_text_edits(edits, query, client.offset_encoding)
  same(lines(query), { "{", '  a: pear(name: "🍐")', "  pear", "}" })
end

local passed, failure = xpcall(edit, debug.traceback)
io.stdout:write(passed and "neovim: 1 passed, 0 failed\n" or failure .. "\n")
vim.cmd(passed and "qall!" or "cquit!")
