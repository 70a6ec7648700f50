<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.ArgumentAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.subject.Adder"/>
    <include within="benchmarks.textbook.ArgumentAspect"/>
  </weaver>
</aspectj>
