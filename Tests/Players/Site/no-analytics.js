// Stands in for mux-embed, which would report to Mux.
export default undefined;
