addEventListener('connect', ({ ports: [port] }) => {
  port.addEventListener('message', ({ data }) => fetch(`/account/shared-worker${data}`, { method: 'POST' }));
  port.start();
});
