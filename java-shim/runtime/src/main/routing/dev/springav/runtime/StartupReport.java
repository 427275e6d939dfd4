package dev.springav.runtime;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;

/** Warns at start-up of each operation that the contract has and the application does not serve. */
@SpringAvGenerated
final class StartupReport
    implements ApplicationListener<ContextRefreshedEvent>, AopInfrastructureBean {

  private static final Log LOG = LogFactory.getLog(StartupReport.class);

  private final ApplicationContext context;
  private final ApplicationRoutes<?> routes;

  StartupReport(ApplicationContext context, ApplicationRoutes<?> routes) {
    this.context = context;
    this.routes = routes;
  }

  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    // A child context's event reaches its parent's listeners too.
    if (event.getApplicationContext() == context && LOG.isWarnEnabled()) {
      new UnservedOperations(context, routes.ofContract())
          .describe(DeclaredOperation.allOf(ContractFacts.API_INTERFACES))
          .forEach(LOG::warn);
    }
  }
}
