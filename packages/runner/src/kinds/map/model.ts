import { KeyedModel } from '../keyed/model.js';

export class MapModel extends KeyedModel {
  protected readonly isMulti = false;
  protected readonly hasValues = true;
}
