import { MAX_DEFINITION_BYTES, MAX_SYMBOL_LENGTH } from '#formats';
import { MAX_FILE_MEMBERS } from '#rebalances';
import { MAX_SURVEYED_INDICES } from '#workbench';
import { DecimalField, IndexIdField, NestedField, TextField } from '../http/index.js';

const MAX_NAME_LENGTH = 200;

class PickedMembers {
  @IndexIdField()
  index!: string;

  @TextField(MAX_SYMBOL_LENGTH, { list: { max: MAX_FILE_MEMBERS } })
  symbols!: string[];
}

export class DataNeedsBody {
  @TextField(MAX_DEFINITION_BYTES, { description: 'The text of a YAML or JSON file' })
  definitions!: string;

  @NestedField(PickedMembers, {
    optional: true,
    list: { max: MAX_SURVEYED_INDICES },
    description: 'In place of the stored members of these indices',
  })
  members?: PickedMembers[];
}

class Member {
  @TextField(MAX_SYMBOL_LENGTH)
  symbol!: string;

  @DecimalField({ optional: true, description: 'A fraction. Equal if no member has one' })
  weight?: string;
}

export class MembersBody {
  @NestedField(Member, { list: { min: 1, max: MAX_FILE_MEMBERS } })
  members!: Member[];
}

export class CopyBody {
  @IndexIdField({ description: "The new draft's id" })
  id!: string;

  @TextField(MAX_NAME_LENGTH, { optional: true, description: "The original's if absent" })
  name?: string;
}
