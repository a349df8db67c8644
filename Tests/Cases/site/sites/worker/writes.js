addEventListener('install', event => event.waitUntil(fetch(`/account/service-worker${location.search}`, { method: 'POST' })));
