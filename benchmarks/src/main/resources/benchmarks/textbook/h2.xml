<aspectj>
  <aspects>
    <aspect name="benchmarks.textbook.EveryMethodAspect"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn">
    <include within="org.h2..*"/>
    <include within="benchmarks.textbook.EveryMethodAspect"/>
  </weaver>
</aspectj>
