<aspectj>
  <aspects>
    <aspect name="dev.hookweave.aspectj.Interception"/>
  </aspects>
  <weaver>
    <include within="com.acme..*"/>
  </weaver>
</aspectj>
