import account from '../../features/account/i18n/tr.json';
import anomalies from '../../features/anomalies/i18n/tr.json';
import audit from '../../features/audit/i18n/tr.json';
import briefings from '../../features/briefings/i18n/tr.json';
import chat from '../../features/chat/i18n/tr.json';
import checks from '../../features/checks/i18n/tr.json';
import credits from '../../features/credits/i18n/tr.json';
import dashboard from '../../features/dashboard/i18n/tr.json';
import duplicates from '../../features/duplicates/i18n/tr.json';
import households from '../../features/households/i18n/tr.json';
import imports from '../../features/imports/i18n/tr.json';
import join from '../../features/join/i18n/tr.json';
import lists from '../../features/lists/i18n/tr.json';
import modelCalls from '../../features/model-calls/i18n/tr.json';
import operator from '../../features/operator/i18n/tr.json';
import ownFields from '../../features/own-fields/i18n/tr.json';
import printouts from '../../features/printouts/i18n/tr.json';
import privacy from '../../features/privacy/i18n/tr.json';
import questions from '../../features/questions/i18n/tr.json';
import register from '../../features/register/i18n/tr.json';
import reports from '../../features/reports/i18n/tr.json';
import setup from '../../features/setup/i18n/tr.json';
import signIn from '../../features/sign-in/i18n/tr.json';
import staff from '../../features/staff/i18n/tr.json';
import common from './tr.json';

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
