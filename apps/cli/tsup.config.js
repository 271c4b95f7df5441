import { notices } from '../../scripts/notices.js';
import { base } from '../../tsup.base.js';

// The command is bundled whole: it starts faster, and installs without dependencies.
export default {
  ...base,
  entry: { heddle: 'src/heddle.ts', 'audit-worker': 'src/audit/worker.ts' },
  noExternal: [/./],
  minify: true,
  removeNodeProtocol: false,
  esbuildPlugins: [notices],
  // Bundled CommonJS dependencies still call `require` for Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
};
