import type { Language } from '@kutuk/locale/language';
import { BUILT_IN, describeFilter } from '../../catalogue/index.js';
import type { Question } from '../../questions/index.js';
import { RULE_ANSWERS } from '../chat.messages.js';
import type { ShownResultDto } from '../queries/dto/shown-result.dto.js';

/** Answers are Markdown, in which typed words and stored values must stay plain text. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#]/g, '\\$&');
}

const selectsEveryone = ({ filter }: Question): boolean => 'all' in filter && filter.all.length === 0;

export function helpText(language: Language): string {
  return `${RULE_ANSWERS.help[language]}\n\n${RULE_ANSWERS.examples[language]}`;
}

export function notUnderstoodText(question: Question, language: Language): string {
  const words = question.notUnderstood.map((word) => `“${escapeMarkdown(word)}”`).join(', ');
  const advice = selectsEveryone(question)
    ? helpText(language)
    : RULE_ANSWERS.understood(escapeMarkdown(describeFilter(question.filter, language)))[language];
  return `${RULE_ANSWERS.notUnderstood(words)[language]}\n\n${advice}`;
}

export function totalText(question: Question, total: number, language: Language): string {
  if (selectsEveryone(question)) return RULE_ANSWERS.everyone(total)[language];
  return RULE_ANSWERS.matching(total, escapeMarkdown(describeFilter(question.filter, language)))[language];
}

/** Says how the table is grouped, and whether it was cut short. Each sentence starts with a space. */
export function tableText(
  { groupBy }: Question,
  { rows, truncated }: ShownResultDto,
  language: Language,
): string {
  const groups = groupBy.map((grouping) => BUILT_IN.labelOf(grouping)[language]).join(', ');
  const grouped = groups && rows.length > 0 ? ` ${RULE_ANSWERS.grouped(groups)[language]}` : '';
  return truncated ? `${grouped} ${RULE_ANSWERS.truncated(rows.length)[language]}` : grouped;
}
