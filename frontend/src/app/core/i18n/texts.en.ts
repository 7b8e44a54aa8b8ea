import account from '../../features/account/i18n/en.json';
import anomalies from '../../features/anomalies/i18n/en.json';
import audit from '../../features/audit/i18n/en.json';
import briefings from '../../features/briefings/i18n/en.json';
import chat from '../../features/chat/i18n/en.json';
import checks from '../../features/checks/i18n/en.json';
import credits from '../../features/credits/i18n/en.json';
import dashboard from '../../features/dashboard/i18n/en.json';
import duplicates from '../../features/duplicates/i18n/en.json';
import households from '../../features/households/i18n/en.json';
import imports from '../../features/imports/i18n/en.json';
import join from '../../features/join/i18n/en.json';
import lists from '../../features/lists/i18n/en.json';
import modelCalls from '../../features/model-calls/i18n/en.json';
import operator from '../../features/operator/i18n/en.json';
import ownFields from '../../features/own-fields/i18n/en.json';
import printouts from '../../features/printouts/i18n/en.json';
import privacy from '../../features/privacy/i18n/en.json';
import questions from '../../features/questions/i18n/en.json';
import register from '../../features/register/i18n/en.json';
import reports from '../../features/reports/i18n/en.json';
import setup from '../../features/setup/i18n/en.json';
import signIn from '../../features/sign-in/i18n/en.json';
import staff from '../../features/staff/i18n/en.json';
import common from './en.json';

export const texts = {
  ...common,
  account,
  anomalies,
  audit,
  briefings,
  chat,
  checks,
  credits,
  dashboard,
  duplicates,
  households,
  imports,
  join,
  lists,
  modelCalls,
  operator,
  ownFields,
  printouts,
  privacy,
  questions,
  register,
  reports,
  setup,
  signIn,
  staff,
};
