<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.AroundAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.subject.Adder"/>
    <include within="benchmarks.textbook.AroundAspect"/>
  </weaver>
</aspectj>
