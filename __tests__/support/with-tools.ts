// The slow tier's CMake, unless a test chooses another.
import { cmakePrograms } from './sandbox.ts';

process.env.PATH = `${cmakePrograms('usual')}:${process.env.PATH}`;
