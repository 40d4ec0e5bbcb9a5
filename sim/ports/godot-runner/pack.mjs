// Packs a project's folder as a .pck file, which is all that an export template can open.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const CLASS_CACHE = ".godot/global_script_class_cache.cfg";
const SCRIPT_SCENE = ".godot/script.tscn";
const PACK_FORMAT = 3;
const ENGINE_VERSION = [4, 6, 0];
const OFFSETS_ARE_RELATIVE = 2;
const HEADER_BYTES = 112;

/**
 * @param {string} project a folder
 * @param {string} [script] a file in it to run on a Node, in place of the main scene
 * @returns {Buffer}
 */
export function packProject(project, script) {
  const files = new Map(filesUnder(project, ""));
  files.set(CLASS_CACHE, Buffer.from(classCache(files)));
  if (script) {
    const settings = files.get("project.godot") ?? "config_version=5";
    files.set("project.godot", Buffer.from(`${settings}\n[application]\nrun/main_scene="res://${SCRIPT_SCENE}"\n`));
    files.set(SCRIPT_SCENE, Buffer.from(sceneOf(script)));
  }

  const entries = [];
  let dataBytes = 0;
  for (const [path, data] of files) {
    entries.push(directoryEntry(path, dataBytes, data));
    dataBytes += data.length;
  }
  const header = Buffer.alloc(HEADER_BYTES);
  header.write("GDPC");
  [PACK_FORMAT, ...ENGINE_VERSION, OFFSETS_ARE_RELATIVE].forEach((word, i) => header.writeUInt32LE(word, 4 + 4 * i));
  header.writeBigUInt64LE(BigInt(HEADER_BYTES), 24);
  header.writeBigUInt64LE(BigInt(HEADER_BYTES + dataBytes), 32);
  const count = Buffer.alloc(4);
  count.writeUInt32LE(files.size);
  return Buffer.concat([header, ...files.values(), count, ...entries]);
}

/** @param {string} script */
function sceneOf(script) {
  return `[gd_scene format=3]
[ext_resource type="Script" path=${JSON.stringify(`res://${script}`)} id="1"]
[node name="Main" type="Node"]
script = ExtResource("1")
`;
}

/**
 * @param {string} project
 * @param {string} prefix
 * @returns {[string, Buffer][]}
 */
function filesUnder(project, prefix) {
  return readdirSync(join(project, prefix))
    .filter((name) => name !== ".git" && name !== "node_modules")
    .flatMap((name) => {
      const file = join(project, prefix, name);
      return statSync(file).isDirectory()
        ? filesUnder(project, `${prefix}${name}/`)
        : [[prefix + name, readFileSync(file)]];
    });
}

/**
 * The path's length, the path padded to four bytes, the data's offset, size and MD5, and flags that stay zero.
 * @param {string} path
 * @param {number} offset
 * @param {Buffer} data
 */
function directoryEntry(path, offset, data) {
  const pathBytes = (Buffer.byteLength(path) + 3) & ~3;
  const entry = Buffer.alloc(4 + pathBytes + 8 + 8 + 16 + 4);
  let at = entry.writeUInt32LE(pathBytes);
  entry.write(path, at);
  at = entry.writeBigUInt64LE(BigInt(offset), at + pathBytes);
  at = entry.writeBigUInt64LE(BigInt(data.length), at);
  createHash("md5").update(data).digest().copy(entry, at);
  return entry;
}

/**
 * The list of every `class_name`, which the editor would have written.
 * @param {Map<string, Buffer>} files
 */
function classCache(files) {
  const classes = [];
  for (const [path, data] of files) {
    const source = path.endsWith(".gd") ? data.toString() : "";
    const name = /^(?:@\w+ +)*class_name +(\w+)/m.exec(source)?.[1];
    if (name) {
      const base = /^(?:class_name +\w+ +)?extends +(\w+)/m.exec(source)?.[1] ?? "RefCounted";
      classes.push(
        `{"base": &"${base}", "class": &"${name}", "icon": "", "is_abstract": ${/^@abstract/m.test(source)}, ` +
          `"is_tool": ${/^@tool/m.test(source)}, "language": &"GDScript", "path": ${JSON.stringify(`res://${path}`)}}`,
      );
    }
  }
  return `list=[${classes.join(", ")}]\n`;
}
