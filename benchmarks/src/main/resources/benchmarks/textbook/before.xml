<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.BeforeAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.subject.Adder"/>
    <include within="benchmarks.textbook.BeforeAspect"/>
  </weaver>
</aspectj>
