<aspectj>
  <aspects>
    <aspect name="dev.hookweave.aspectj.Interception"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="benchmarks.subject.Adder"/>
  </weaver>
</aspectj>
