import type { CredentialsData } from '../Base/configuration';
import { AutoJoinPolicy } from '../Base/enums';

export class CastOptions {
  receiverApplicationId: string | null;
  resumeSavedSession: boolean;
  autoJoinPolicy: string;
  language: string | null;
  androidReceiverCompatible: boolean;
  credentialsData: CredentialsData | null;

  constructor(options?: Partial<CastOptions> | null) {
    const { resumeSavedSession = true, autoJoinPolicy = AutoJoinPolicy.TAB_AND_ORIGIN_SCOPED } = options ?? {};
    this.receiverApplicationId = options?.receiverApplicationId || null;
    this.resumeSavedSession = resumeSavedSession;
    this.autoJoinPolicy = autoJoinPolicy;
    this.language = options?.language || null;
    this.androidReceiverCompatible = options?.androidReceiverCompatible || false;
    this.credentialsData = options?.credentialsData || null;
  }
}
