<aspectj>
  <aspects>
    <aspect name="io.qameta.allure.aspects.StepsAspects"/>
    <aspect name="io.qameta.allure.aspects.AttachmentsAspects"/>
  </aspects>
  <weaver options="-Xlint:ignore -nowarn"/>
</aspectj>
