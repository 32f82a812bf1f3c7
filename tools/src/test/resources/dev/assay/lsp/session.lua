-- Edits Share.java as a user would, and writes what Neovim shows to shown.txt.
local shown = {}

local function findings_become(count)
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == count end, 50), 'no answer')
  for _, each in ipairs(vim.diagnostic.get(0)) do
    local line = vim.api.nvim_buf_get_lines(0, each.lnum, each.lnum + 1, true)[1]
    table.insert(shown, each.code .. ': ' .. line:sub(each.col + 1, each.end_col))
  end
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 120000)))
  return assert(answer.result, vim.inspect(answer))
end

local ok, failure = pcall(function()
  vim.cmd('edit Share.java')
  findings_become(1)

  vim.fn.search('/ guests')
  local params = vim.lsp.util.make_range_params(0, 'utf-16')
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask('codeAction', params)[1].edit, 'utf-16')
  findings_become(0)

  vim.fn.search('guests;')
  table.insert(shown, ask('hover', vim.lsp.util.make_position_params(0, 'utf-16')).contents.value)

  vim.cmd('%s#/ guests#/ (guests - 1)#')
  findings_become(1)
end)
table.insert(shown, ok and 'done' or tostring(failure))
vim.fn.writefile(vim.split(table.concat(shown, '\n'), '\n'), 'shown.txt')
vim.cmd('qall!')
