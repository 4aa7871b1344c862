import { KeyedModel } from '../keyed/model.js';

export class MultimapModel extends KeyedModel {
  protected readonly isMulti = true;
  protected readonly hasValues = true;
}
