import type { ObjectCacheUse } from '../../results/model.ts';
import { INCBIN } from './hidden-inputs.ts';

const HITS = ['direct_cache_hit', 'preprocessed_cache_hit'];
/** Counters that are logged beside a compilation's result, or for calls that are no compilation. */
const BOOKKEEPING = /_storage_|^(direct|preprocessed)_cache_miss$|^called_for_|^cleanups_|^recache$|^no_input_file$/;

const REASONS: Record<string, string> = {
  could_not_use_precompiled_header: 'precompiled header that ccache could not use',
  could_not_use_modules: 'C++ modules',
  unsupported_compiler_option: 'compiler option that ccache does not support',
  unsupported_source_language: 'module interface, or a language that ccache does not support',
  unsupported_code_directive: INCBIN,
  compile_failed: 'did not compile',
  preprocessor_error: 'did not preprocess',
  disabled: 'ccache is disabled',
};

/**
 * Reads a `stats_log`: for each compilation, a comment with the file and then the counters that it raised. Those that
 * the guard `refused` are logged as errors of the preprocessor, and those `taken` from another cell as misses.
 */
export function objectUseOf(statsLog: string, refused: Record<string, number> = {}, taken = 0): ObjectCacheUse {
  const use: ObjectCacheUse = { hits: 0, misses: 0, uncacheable: { ...refused } };
  let explained = Object.values(refused).reduce((sum, times) => sum + times, 0);
  for (const counter of statsLog.split(/\r?\n/)) {
    if (!/^\w+$/.test(counter) || BOOKKEEPING.test(counter)) continue;
    if (counter === 'preprocessor_error' && explained-- > 0) continue;
    if (HITS.includes(counter) || (counter === 'cache_miss' && taken-- > 0)) {
      use.hits++;
    } else if (counter === 'cache_miss') {
      use.misses++;
    } else {
      const reason = REASONS[counter] ?? counter.replaceAll('_', ' ');
      use.uncacheable[reason] = (use.uncacheable[reason] ?? 0) + 1;
    }
  }
  return use;
}
