import { defineEvent } from '../audit/index.js';

export const ASSISTANT_QUERIED = defineEvent(
  'assistant.queried',
  'read',
  'asistanla kütüğü sorguladı',
  'queried the register through the assistant',
);
export const QUERY_REFUSED = defineEvent(
  'assistant.query_refused',
  'read',
  'asistanla bir sorgu denedi; sorgu çalıştırılmadı',
  'tried a query through the assistant, which did not run',
);
export const QUERY_RERUN = defineEvent(
  'assistant.query_rerun',
  'read',
  'geçmişteki bir sorguyu yeniden çalıştırdı',
  'ran a logged query again',
);
export const QUERY_EXPORTED = defineEvent(
  'assistant.query_exported',
  'bulk',
  'bir sorgunun sonucunu dışa aktardı',
  "exported a query's result",
);
export const PROPOSAL_APPROVED = defineEvent(
  'assistant.proposal_approved',
  'write',
  'asistanın bir önerisini onayladı',
  "approved one of the assistant's proposals",
);
export const PROPOSAL_REJECTED = defineEvent(
  'assistant.proposal_rejected',
  'write',
  'asistanın bir önerisini reddetti',
  "rejected one of the assistant's proposals",
);
export const CHAT_RENAMED = defineEvent(
  'chat.renamed',
  'write',
  'bir sohbetin adını değiştirdi',
  'renamed a conversation',
);
export const CHAT_DELETED = defineEvent(
  'chat.deleted',
  'write',
  'bir sohbeti sildi',
  'deleted a conversation',
);
export const ANSWER_VOTED = defineEvent('chat.voted', 'write', 'bir yanıtı oyladı', 'voted on an answer');
export const CHATS_VIEWED = defineEvent(
  'chats.viewed',
  'read',
  'asistan sohbetlerini görüntüledi',
  'viewed conversations with the assistant',
);
export const QUERIES_LISTED = defineEvent(
  'queries.listed',
  'read',
  'sorgu geçmişini görüntüledi',
  'viewed the query log',
);
