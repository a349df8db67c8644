interface ScriptUrlPolicy {
  createScriptURL(url: string): string;
}

const POLICY = Symbol.for('CastAcceptance.scriptUrlPolicy');

const host = window as {
  trustedTypes?: { createPolicy(name: string, rules: ScriptUrlPolicy): ScriptUrlPolicy };
  [POLICY]?: ScriptUrlPolicy;
};

// A page that enforces Trusted Types allows Google's policy by name, and usually only once,
// so the policy outlives this script for a page that loads it again.
function trusted(url: string): string {
  try {
    host[POLICY] ??= host.trustedTypes?.createPolicy('goog#html', { createScriptURL: (text) => text });
  } catch (error) {
    console.error(error);
  }
  return host[POLICY]?.createScriptURL(url) ?? url;
}

export function addScript(url: string, onError: () => void, onLoad?: () => void): void {
  const script = document.createElement('script');
  script.addEventListener('error', onError);
  if (onLoad) script.addEventListener('load', onLoad);
  script.src = trusted(url);
  const nonce = document.querySelector<HTMLScriptElement>('script[nonce]')?.nonce;
  if (nonce) script.setAttribute('nonce', nonce);
  (document.head ?? document.documentElement).append(script);
}
