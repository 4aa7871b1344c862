import { KeyedModel } from '../keyed/model.js';

export class SetModel extends KeyedModel {
  protected readonly isMulti = false;
  protected readonly hasValues = false;
}
