-- Edits the open file through `myjsc lsp`, and prints what Neovim saw. `editors.rs` runs it.
local function main()
  local client = vim.lsp.start_client({ cmd = { os.getenv("MYJSC"), "lsp" } })
  vim.lsp.buf_attach_client(0, client)
  local function await_diagnostics(count)
    assert(vim.wait(10000, function() return #vim.diagnostic.get(0) == count end), "the diagnostics did not change")
    return vim.diagnostic.get(0)
  end
  local function ask(method, line, character, params)
    params.textDocument = { uri = vim.uri_from_bufnr(0) }
    params.position = { line = line, character = character }
    return vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 10000)[client].result
  end

  io.write(await_diagnostics(1)[1].code, "\n")
  local all = { start = { line = 0, character = 0 }, ["end"] = { line = 9, character = 0 } }
  local actions = ask("codeAction", 0, 0, { range = all, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, "utf-16")
  await_diagnostics(0)
  io.write(ask("hover", 0, 8, {}).contents.value, "\n")
  vim.lsp.util.apply_workspace_edit(ask("rename", 0, 8, { newName = "count" }), "utf-16")
  local edits = ask("formatting", 0, 0, { options = { tabSize = 8, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("silent write")
end

local is_done, problem = pcall(main)
io.write(is_done and "" or problem)
vim.cmd("qall!")
