import { KeyedModel } from '../keyed/model.js';

export class MultisetModel extends KeyedModel {
  protected readonly isMulti = true;
  protected readonly hasValues = false;
}
