-- Starts Assay's language server for Java files. Copy it to ~/.config/nvim/plugin/.
-- It runs `assay lsp` from the PATH, unless vim.g.assay_command is another command as a list.

local clients = {}

-- The nearest folder with assay.args or .git, or else the outermost with a pom.xml.
local function root_of(file)
  local folder, below, maven = vim.fn.fnamemodify(file, ':p:h'), nil, nil
  local function has(name) return vim.fn.getftype(folder .. '/' .. name) ~= '' end
  while folder ~= below do
    if has('assay.args') or has('.git') then return folder end
    if has('pom.xml') then maven = folder end
    folder, below = vim.fn.fnamemodify(folder, ':h'), folder
  end
  return maven
end

vim.api.nvim_create_autocmd('FileType', {
  pattern = 'java',
  callback = function(event)
    local config = {
      name = 'assay',
      cmd = vim.g.assay_command or { 'assay', 'lsp' },
      root_dir = root_of(event.file),
    }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- Neovim 0.7
      local key = config.root_dir or ''
      clients[key] = clients[key] or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, clients[key])
    end
    if vim.lsp.inlay_hint then vim.lsp.inlay_hint.enable(true, { bufnr = event.buf }) end
  end,
})
