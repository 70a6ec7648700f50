<aspectj>
  <aspects>
    <aspect name="dev.hookweave.integration.neighbours.aspects.Audit"/>
  </aspects>
  <weaver options="-Xlint:ignore">
    <include within="dev.hookweave.integration.neighbours.aspects.*"/>
  </weaver>
</aspectj>
