import { DOCUMENT_KINDS, type DocumentKind } from '#disclosure';
import type { CalendarDate } from '#values';
import {
  ChoiceField,
  DateField,
  IndexIdField,
  MAX_ID,
  TextField,
  WholeField,
} from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';

const MAX_ANNOUNCED_INDICES = 500;
const MAX_SUBJECT_LENGTH = 200;
const MAX_TEXT_LENGTH = 20_000;

export class AnnouncementBody {
  @IndexIdField({
    list: { min: 1, max: MAX_ANNOUNCED_INDICES },
    description: 'Launched indices. A parent stands for its variants too.',
  })
  indices!: string[];

  @TextField(MAX_SUBJECT_LENGTH)
  subject!: string;

  @TextField(MAX_TEXT_LENGTH, { description: 'Plain text' })
  text!: string;
}

export class ConsultationBody extends AnnouncementBody {
  @DateField({ description: "The last day for replies, on the first index's clocks" })
  closesOn!: CalendarDate;
}

export class ConsultationPath {
  @WholeField(1, MAX_ID)
  consultation!: number;
}

export class ReplyBody {
  @TextField(MAX_TEXT_LENGTH, { description: 'Read by staff alone' })
  text!: string;
}

export class ConsultationOutcomeBody {
  @TextField(MAX_TEXT_LENGTH, { description: 'What subscribers are told' })
  text!: string;

  @WholeField(1, MAX_ID, { optional: true, description: 'The proposal that came of it' })
  proposalId?: number;
}

export class DocumentQuery {
  @ChoiceField(DOCUMENT_KINDS)
  kind!: DocumentKind;

  @TextField(MAX_SUBJECT_LENGTH, { description: "The file's name" })
  name!: string;
}

export class DocumentPath extends IndexPath {
  @WholeField(1, MAX_ID)
  document!: number;
}
