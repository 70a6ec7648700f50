<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.ArgumentAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.hello..*"/>
    <include within="benchmarks.textbook.ArgumentAspect"/>
  </weaver>
</aspectj>
