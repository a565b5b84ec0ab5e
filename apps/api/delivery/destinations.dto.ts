import { z } from 'zod';
import { DEFAULT_PATTERN, DESTINATION_TYPES, type DestinationType } from '#delivery';
import { FILE_FORMATS, FILE_KINDS, type FileFormat, type FileKind } from '#publication';
import {
  ChoiceField,
  FlagField,
  IndexIdField,
  instantText,
  pageView,
  TextField,
  UuidField,
  view,
} from '../http/index.js';
import { ConnectionBody, connectionShape } from '../remote/connection.dto.js';
import { MAX_NAMED_INDICES } from './deliveries.dto.js';

const MAX_NAME_LENGTH = 200;
const MAX_PATTERN_LENGTH = 200;
const MAX_ADDRESSES = 50;
const MAX_ADDRESS_LENGTH = 254;

class DestinationOptions extends ConnectionBody {
  @TextField(MAX_ADDRESS_LENGTH, {
    optional: true,
    list: { max: MAX_ADDRESSES },
    description: 'email: each address gets a message of its own.',
  })
  addresses?: string[];

  @IndexIdField({
    optional: true,
    list: { max: MAX_NAMED_INDICES },
    description: 'Only the files of these indices. Empty for all.',
  })
  indices?: string[];

  @ChoiceField(FILE_KINDS, {
    optional: true,
    list: { max: FILE_KINDS.length },
    description: 'Only these kinds of file. Empty for all. The manifest is always sent.',
  })
  kinds?: FileKind[];

  @ChoiceField(FILE_FORMATS, {
    optional: true,
    list: { max: FILE_FORMATS.length },
    description: 'Empty for both.',
  })
  formats?: FileFormat[];

  @TextField(MAX_PATTERN_LENGTH, {
    optional: true,
    description: `How files are named. ${DEFAULT_PATTERN} by default.`,
  })
  pattern?: string;

  @TextField(MAX_ADDRESS_LENGTH, {
    optional: true,
    min: 0,
    description:
      'The email address of a subscriber, to keep to their entitlements. Empty for none.',
  })
  subscriber?: string;

  @FlagField({ optional: true, description: 'A paused destination catches up when it is resumed.' })
  paused?: boolean;
}

export class NewDestinationBody extends DestinationOptions {
  @TextField(MAX_NAME_LENGTH)
  name!: string;

  @ChoiceField(DESTINATION_TYPES)
  type!: DestinationType;
}

export class DestinationChangeBody extends DestinationOptions {
  @TextField(MAX_NAME_LENGTH, { optional: true })
  name?: string;
}

export class DestinationTestBody extends DestinationChangeBody {
  @ChoiceField(DESTINATION_TYPES, { optional: true })
  type?: DestinationType;

  @UuidField({ optional: true, description: 'A saved destination, which gives what is left out.' })
  id?: string;
}

export const DestinationView = view('Destination', {
  id: z.string(),
  name: z.string(),
  type: z.enum(DESTINATION_TYPES),
  ...connectionShape,
  addresses: z.array(z.string()).optional(),
  indices: z.array(z.string()),
  kinds: z.array(z.enum(FILE_KINDS)),
  formats: z.array(z.enum(FILE_FORMATS)),
  pattern: z.string(),
  subscriber: z.string().nullable(),
  paused: z.boolean(),
  createdAt: instantText,
});
export const DestinationPage = pageView(DestinationView);
