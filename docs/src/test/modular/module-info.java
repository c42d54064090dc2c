module site {
  requires dev.colophon.core;
  requires dev.colophon.sanity;

  uses dev.colophon.adapter.Adapter;
}
