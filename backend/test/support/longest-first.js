const LONG_FILES = /with-model|embedded|release\/requests|hostile-input|access/;

/** Jest starts the largest source first. These short ones run longest, and would be left to run alone at the end. */
export default class LongestFirst {
  sort(tests) {
    return tests.toSorted((a, b) => LONG_FILES.test(b.path) - LONG_FILES.test(a.path));
  }

  cacheResults() {}
}
