<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.GreetingAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.hello..*"/>
    <include within="benchmarks.textbook.GreetingAspect"/>
  </weaver>
</aspectj>
