<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.EveryMethodAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.subject.Adder"/>
    <include within="benchmarks.textbook.EveryMethodAspect"/>
  </weaver>
</aspectj>
