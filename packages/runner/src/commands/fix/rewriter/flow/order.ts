// Which code can run before which, as far as the order of the text shows.
import { type Binding, contains, type Path, usesOf } from '../syntax.js';

/** Whether `path` can only run once `block` has got as far as `offset`. A declared function can run before its line. */
export function runsAfter(path: Path, block: Path, offset: number, seen: Set<Binding> = new Set()): boolean {
  const statement = path.find((each) => each.parent === block.node);
  if (statement === null || block.isSwitchCase()) return false;
  const declared = statement.isExportDeclaration() ? (statement.get('declaration') as Path) : statement;
  if (!declared.isFunctionDeclaration() || statement === path || !contains(declared, path))
    return path.node.start! >= offset;
  const binding = declared.node.id ? block.scope.getBinding(declared.node.id.name) : undefined;
  if (binding === undefined || seen.has(binding)) return true;
  seen.add(binding);
  return usesOf(binding).every((use) => use.isExportDeclaration() || runsAfter(use, block, offset, seen));
}

/** Whether a variable has been given its first value when `path` runs. */
export function isReady(binding: Binding, path: Path): boolean {
  if (binding.kind === 'param' || binding.kind === 'module' || !binding.path.isVariableDeclarator()) return true;
  const declaration = binding.path.parentPath;
  const holder = declaration.parentPath!;
  const block = holder.isExportDeclaration() ? holder.parentPath : holder;
  if (block.isForXStatement()) return declaration.key === 'left' && contains(block.get('body') as Path, path);
  return (
    (declaration.inList || holder !== block || declaration.key === 'init') &&
    runsAfter(path, block, binding.path.node.end!)
  );
}
