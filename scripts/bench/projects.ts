import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const range = (length: number) => Array.from({ length }, (_, index) => index);

export function writeProject(
  folder: string,
  languages: string,
  body: string,
  files: Record<string, string> = {},
): string {
  mkdirSync(folder, { recursive: true });
  const lists = `cmake_minimum_required(VERSION 3.21)\nproject(bench ${languages})\nenable_testing()\n${body}\n`;
  for (const [name, text] of Object.entries({ 'CMakeLists.txt': lists, ...files }))
    writeFileSync(join(folder, name), text);
  return folder;
}

function program(extension: string, sources: string[]): [body: string, files: Record<string, string>] {
  const files = Object.fromEntries(sources.map((text, index) => [`part${index}.${extension}`, text]));
  files[`main.${extension}`] = 'int main(void) { return 0; }\n';
  const body = `add_executable(app ${Object.keys(files).join(' ')})\n${range(10)
    .map((n) => `add_test(NAME t${n} COMMAND app)`)
    .join('\n')}`;
  return [body, files];
}

/** 150 checks of five kinds, whose results go into a config.h that 50 small C sources include. */
export function checkHeavy(folder: string): string {
  const headers = ['stdio.h', 'stdlib.h', 'unistd.h', 'sys/socket.h', 'absent.h'];
  const functions = ['printf', 'malloc', 'getpid', 'socket', 'absent'];
  const kinds = [
    (n: number) => `check_include_file(${headers[n % 5]} HAVE_${n})`,
    (n: number) => `check_symbol_exists(${functions[n % 5]} ${headers[n % 5]} HAVE_${n})`,
    (n: number) => `check_function_exists(${functions[n % 5]} HAVE_${n})`,
    (n: number) => `check_c_source_compiles("int main(void) { return ${n}; }" HAVE_${n})`,
    (n: number) => `check_c_compiler_flag(-DFLAG_${n} HAVE_${n})`,
  ];
  const modules = ['IncludeFile', 'SymbolExists', 'FunctionExists', 'CSourceCompiles', 'CCompilerFlag'];
  const checks = range(150).map((n) => kinds[Math.floor(n / 30)](n));
  const sources = range(50).map(
    (n) => `#include <stdio.h>\n#include "config.h"\nint part${n}(int x) { return printf("%d", x + ${n}); }\n`,
  );
  const [body, files] = program('c', sources);
  const setUp = [
    ...modules.map((name) => `include(Check${name})`),
    ...checks,
    'configure_file(config.h.in config.h)',
    'include_directories(${CMAKE_BINARY_DIR})',
  ];
  const template = range(150)
    .map((n) => `#cmakedefine HAVE_${n}\n`)
    .join('');
  return writeProject(folder, 'C', `${setUp.join('\n')}\n${body}`, { ...files, 'config.h.in': template });
}

/** No checks, and 16 C++ sources that use the standard library's containers. */
export function compileHeavy(folder: string): string {
  const source = (n: number) => `#include <algorithm>
#include <map>
#include <sstream>
#include <vector>
std::string part${n}(std::vector<std::string> words) {
  std::stable_sort(words.begin(), words.end());
  std::map<std::string, int> counts;
  for (const auto& word : words) counts[word] += ${n};
  std::ostringstream text;
  for (const auto& entry : counts) text << entry.first << entry.second;
  return text.str();
}
`;
  return writeProject(folder, 'CXX', ...program('cpp', range(16).map(source)));
}

/** Every fourth test fails at an assertion. */
export function manyTests(folder: string, count: number): string {
  const body = `add_executable(app app.c)\nforeach(n RANGE 1 ${count})\n  add_test(NAME case_\${n} COMMAND app \${n})\nendforeach()`;
  const app =
    '#include <stdio.h>\n#include <stdlib.h>\nint main(int argc, char **argv) {\n  if (atoi(argv[argc - 1]) % 4) return 0;\n  printf("%s:%d: Failure\\nExpected a remainder\\n", __FILE__, __LINE__);\n  return 1;\n}\n';
  return writeProject(folder, 'C', body, { 'app.c': app });
}

/** One test, which prints `text` so many times and then fails an assertion on line 7. */
export function flood(folder: string, text: string, times: number): string {
  const app = `#undef NDEBUG\n#include <assert.h>\n#include <stdio.h>\nint main(void) {\n  for (int i = 0; i < ${times}; i++) fputs("${text}", stdout);\n  fflush(stdout);\n  assert(0);\n}\n`;
  return writeProject(folder, 'C', 'add_executable(app app.c)\nadd_test(NAME app COMMAND app)', { 'app.c': app });
}
