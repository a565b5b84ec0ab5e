export { CONSULTATION_STATUSES, ConsultationReader } from './consultation-reader.js';
export * from './consultations.js';
export * from './disclosure.module.js';
export * from './documents.js';
export * from './index-calendars.js';
export * from './methodologies.js';
