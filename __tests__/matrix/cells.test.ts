import fc from 'fast-check';
import { isCellName } from '../../src/matrix/names.ts';
import { cells, names, refusal, upTo } from './input.ts';

describe('expansion', () => {
  test('no input is one Release cell', () => {
    expect(cells(undefined)).toEqual([{ name: 'Release', axes: { 'build-type': 'Release' } }]);
    expect(cells(' \n')).toEqual(cells(undefined));
  });

  test('the lists join the document as axes', () => {
    expect(names('compiler: [clang, gcc]', { compilers: ['gcc'], generators: ['Ninja', 'Unix Makefiles'] })).toEqual([
      'gcc-Release-Ninja',
      'gcc-Release-Unix-Makefiles',
      'clang-Release-Ninja',
      'clang-Release-Unix-Makefiles',
    ]);
  });

  test('a preset keeps its own build type, unless an axis gives one', () => {
    expect(cells(undefined, { presets: ['ci'] })).toEqual([{ name: 'ci', axes: { preset: 'ci' } }]);
    expect(names('preset: ci\nbuild-type: Debug')).toEqual(['ci-Debug']);
  });

  test('values stay as typed', () => {
    const values = cells('-DV: [3.10, ON, 010, true, null, "", "a,b"]').map(({ axes }) => axes['-DV']);
    expect(values).toEqual(['3.10', 'ON', '010', 'true', 'null', '', 'a,b']);
  });

  test('an empty value of an optional axis leaves it out', () => {
    expect(names('toolchain-file: ["", cmake/arm.cmake]')).toEqual(['Release', 'Release-arm']);
  });

  test('cells that come out the same are one', () => {
    expect(names('include: [{compiler: gcc}, {compiler: g++, build-type: release}]')).toEqual(['gcc-Release']);
  });

  test('-DCMAKE_BUILD_TYPE is the build type, so the default does not fight it', () => {
    expect(cells('-DCMAKE_BUILD_TYPE:STRING: debug')).toEqual(cells('build-type: Debug'));
  });

  test('1024 cells are allowed', () => {
    expect(cells(`-DA: [${upTo(32)}]\n-DB: [${upTo(32)}]`)).toHaveLength(1024);
    const entries = upTo(1024).map((n) => ({ compiler: 'gcc', generator: 'Ninja', os: 'a', '-DA': n, '-DB': n }));
    expect(cells(JSON.stringify({ include: entries }, null, 2))).toHaveLength(1024);
  });
});

describe('names', () => {
  test('every axis has a readable part', () => {
    const text = `{os: windows-2025, cmake-version: 3.21, toolchain-file: a/arm.cmake, sanitizer: "ubsan,asan",
      c-standard: 11, cxx-standard: 20, compiler: /opt/bin/g++}`;
    expect(names(text)).toEqual(['gxx-Release-cxx20-c11-asan-ubsan-arm-cmake-3.21-windows-2025']);
  });

  test('a variable is named only where it tells cells apart', () => {
    expect(names('-DA: [ON, OFF]\nenv.TZ: UTC')).toEqual(['Release-A-ON', 'Release-A-OFF']);
    expect(names('include: [{-DB: 1}, {-DA: 1, -DB: 1}]')).toEqual(['Release', 'Release-A-1']);
  });

  test('any values give safe names that differ in more than letter case', () => {
    const value = fc.oneof(
      fc
        .string({ unit: 'grapheme', maxLength: 120 })
        .filter((text) => !/[\p{Cc}\ufffd,]/u.test(text) && /\S/.test(text)),
      fc.constantFrom('a', 'A', 'a.', 'a/', '../a', 'con', 'NUL.txt', 'é', '日本', '中文', 'x'.repeat(200)),
    );
    fc.assert(
      fc.property(fc.array(value, { minLength: 1 }), fc.constantFrom('preset', '-DX'), (values, axis) => {
        const found = names(JSON.stringify({ [axis]: values }));
        expect(found.filter((name) => !isCellName(name))).toEqual([]);
        expect(new Set(found.map((name) => name.toLowerCase())).size).toBe(found.length);
        expect(names(JSON.stringify({ [axis]: values.toReversed() })).sort()).toEqual(found.sort());
      }),
      { seed: 1 },
    );
  });
});

describe('only', () => {
  const matrix = 'compiler: [gcc, clang-14]\ngenerator: [Ninja, Ninja Multi-Config]';

  test.each([
    [['gcc-Release-Ninja'], ['gcc-Release-Ninja']],
    [['CLANG'], ['clang-14-Release-Ninja', 'clang-14-Release-Ninja-Multi-Config']],
    [['*-ninja'], ['gcc-Release-Ninja', 'clang-14-Release-Ninja']],
    [['Ninja Multi'], ['gcc-Release-Ninja-Multi-Config', 'clang-14-Release-Ninja-Multi-Config']],
    [
      ['clang-1?-*a', 'g*g'],
      ['gcc-Release-Ninja-Multi-Config', 'clang-14-Release-Ninja'],
    ],
  ])('%j', (only, expected) => expect(names(matrix, { only })).toEqual(expected));

  test('a whole word beats a part of one, and a value matches too', () => {
    expect(names('preset: [ci, circle, ci-x]', { only: ['cir'] })).toEqual(['circle']);
    expect(names('preset: [a-ci, circle]', { only: ['ci'] })).toEqual(['a-ci']);
    expect(names('sanitizer: [none, address+undefined]', { only: ['address'] })).toEqual(['Release-asan-ubsan']);
  });

  test('a pattern that matches nothing is refused with the names', () => {
    expect(refusal(() => names('compiler: [gcc, clang]', { only: ['gcc', 'clnag'] }))).toBe(
      'only: no cell matches "clnag"; did you mean "clang"? The cells are gcc-Release, clang-Release',
    );
    expect(refusal(() => names(`preset: ${'a'.repeat(70)}`, { only: [`${'*a'.repeat(40)}b`] }))).toMatch(/no cell/);
  });
});
